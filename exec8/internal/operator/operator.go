// Package operator is the Exec's side of the console: messages, and numbered
// questions that wait for an answer (UP-4144 section 11).
package operator

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// Message is a line for the operator's display.
type Message struct {
	Text     string // as it is shown, with any number and run-id
	RunID    string // empty if the Exec itself speaks
	Question bool
}

// Console passes messages to a display and keeps the questions not yet answered.
type Console struct {
	Display   func(Message)
	questions map[int]*question
}

type question struct {
	Message
	answer func(string)
}

// Say shows a message.
func (c *Console) Say(runID, text string) { c.Display(Message{Text: text, RunID: runID}) }

// Ask shows a question under the lowest free number. Answer is called with the
// reply, unless the question is withdrawn first.
func (c *Console) Ask(runID, text string, answer func(string)) (withdraw func()) {
	number := 0
	for c.questions[number] != nil {
		number++
	}
	q := &question{Message{fmt.Sprintf("%d-%s", number, text), runID, true}, answer}
	if c.questions == nil {
		c.questions = map[int]*question{}
	}
	c.questions[number] = q
	c.Display(q.Message)
	return func() {
		if c.questions[number] == q {
			delete(c.questions, number)
		}
	}
}

// Answer takes a keyin such as "0 GO", and reports whether it answered a question.
func (c *Console) Answer(keyin string) bool {
	reply := strings.TrimLeft(keyin, "0123456789")
	number, err := strconv.Atoi(keyin[:len(keyin)-len(reply)])
	q := c.questions[number]
	if err != nil || q == nil {
		return false
	}
	delete(c.questions, number)
	q.answer(strings.TrimSpace(reply))
	return true
}

// Questions returns those that wait, by number.
func (c *Console) Questions() []Message {
	var messages []Message
	for _, number := range slices.Sorted(maps.Keys(c.questions)) {
		messages = append(messages, c.questions[number].Message)
	}
	return messages
}

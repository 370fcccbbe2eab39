package console

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/gdamore/tcell/v2"
)

// prompt borrows the keyboard line to ask for a file.
type prompt struct {
	editor
	label string
	act   func(answer string) (done string, err error)
}

func (c *Console) ask(label string, act func(string) (string, error)) {
	c.prompt, c.overlay = &prompt{label: label, act: act}, noOverlay
	if c.view == debuggerView { // which has no place for the outcome
		c.view = roomView
	}
}

func (c *Console) askLoad() {
	c.ask("Load the deck in file", func(path string) (string, error) {
		return path + " is in the reader", c.Host.Load(path)
	})
}

func (c *Console) askMount() {
	c.ask("Mount REEL=FILE[,ring]", func(reel string) (string, error) {
		return reel + " is mounted", c.Host.Mount(reel)
	})
}

func (c *Console) askSave() {
	shown := c.printer.inView()
	if shown == nil {
		c.note(alert, "There is no printout to save yet")
		return
	}
	warnedOf := ""
	c.ask("Save the printout of "+shown.runID+" as", func(path string) (string, error) {
		if path != warnedOf && c.Host.Exists(path) {
			warnedOf = path
			return "", fmt.Errorf("%s exists: Enter again replaces it", path)
		}
		done := fmt.Sprintf("The printout of %s is in %s", shown.runID, path)
		if shown.cut {
			done += fmt.Sprintf(", but only its first %d lines", keptLines)
		}
		return done, c.Host.Save(path, shown.lines)
	})
}

func (c *Console) promptKey(key *tcell.EventKey) {
	answer := strings.TrimSpace(string(c.prompt.text))
	switch k := key.Key(); {
	case k != tcell.KeyEnter && k != tcell.KeyLF && k != tcell.KeyEscape:
		c.prompt.key(key)
	case k == tcell.KeyEscape || answer == "":
		c.prompt = nil
	default:
		done, err := c.prompt.act(answer)
		if err != nil { // the prompt stays, to be corrected
			c.note(alert, err.Error())
			return
		}
		c.note(plain, done)
		c.prompt = nil
	}
}

// complete extends the path being typed as far as it is certain, and lists the choices.
func (c *Console) complete() {
	const mostListed = 24
	typed := string(c.prompt.text)
	start := strings.IndexByte(typed, '=') + 1 // past a reel's name
	paths := c.Host.Complete(typed[start:])
	if len(paths) == 0 {
		return
	}
	common := []rune(paths[0])
	var names []string
	for _, path := range paths {
		for !strings.HasPrefix(path, string(common)) {
			common = common[:len(common)-1]
		}
		names = append(names, filepath.Base(path))
	}
	c.prompt.set(typed[:start] + string(common))
	if len(names) > mostListed {
		names = append(names[:mostListed], "...")
	}
	if len(names) > 1 {
		c.note(faint, strings.Join(names, "  "))
	}
}

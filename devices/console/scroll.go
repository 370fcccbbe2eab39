package console

import (
	"fmt"
	"slices"
)

// scroll keeps the latest of a stream of rows, and a reader's place among them.
type scroll[T any] struct {
	rows  []T
	limit int
	back  int // how many rows lie below the window
	page  int // the window's height when it was last drawn
}

func (s *scroll[T]) add(row T) {
	if len(s.rows) >= s.limit+s.limit/4 { // trimmed in batches, to be cheap
		s.rows = slices.Delete(s.rows, 0, len(s.rows)-s.limit)
	}
	s.rows = append(s.rows, row)
	if s.back > 0 {
		s.back++ // what is being read stays still
	}
}

// window returns the rows that fill a pane of some height.
func (s *scroll[T]) window(height int) []T {
	s.page = height
	s.back = max(min(s.back, len(s.rows)-height), 0)
	end := len(s.rows) - s.back
	return s.rows[max(end-height, 0):end]
}

// turn goes back by some pages, or forward if they are negative.
func (s *scroll[T]) turn(pages int) {
	s.back = max(min(s.back+pages*max(s.page-1, 1), len(s.rows)-s.page), 0)
}

// place describes a window that is not at the end.
func (s *scroll[T]) place() string {
	if s.back == 0 {
		return ""
	}
	return fmt.Sprintf("%d more below: PgDn", s.back)
}

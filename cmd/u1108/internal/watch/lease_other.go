//go:build !linux

package watch

// openForWriting cannot tell here, which leaves the file's stillness to go by.
func openForWriting(string) bool { return false }

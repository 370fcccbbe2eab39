// Package site keeps an installation's catalogued files in a host folder.
//
// The folder holds one bbolt database, and no name from a deck ever becomes a
// host path. Format 1 has three buckets:
//
//	site       "format" → the format's number, in decimal
//	directory  QUALIFIER*FILE(cycle) → an Entry, as JSON
//	tracks     the same key, a zero byte, the track number (4 bytes, big-endian)
//	           → CRC-32, then the words, two to nine bytes, less trailing zeros
//
// Each Commit is one transaction, so a site survives a crash or a full disk
// as it stood after the last Commit that returned.
package site

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime/debug"
	"strconv"
	"time"

	bolt "go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"

	"u1108/images/track"
)

// currentFormat is the newest layout that this program reads, and the one it writes.
const currentFormat = 1

const (
	database = "site.db"
	// lockWait lets a process that is just ending give up the site.
	lockWait = 200 * time.Millisecond
)

var (
	siteBucket      = []byte("site")
	directoryBucket = []byte("directory")
	tracksBucket    = []byte("tracks")
	formatKey       = []byte("format")

	errInUse   = errors.New("another u1108 is using it")
	errNewer   = errors.New("it was written by a newer u1108")
	errDamaged = errors.New("its database is damaged")
)

// Site is an open site. Only one process has it at a time.
type Site struct {
	dir string
	db  *bolt.DB
}

// Exists reports whether a folder holds a site.
func Exists(dir string) bool {
	_, err := os.Stat(filepath.Join(dir, database))
	return !errors.Is(err, fs.ErrNotExist)
}

// Open opens the site in a folder, creating both if need be.
func Open(dir string) (*Site, error) {
	s := &Site{dir: dir}
	err := s.guard(func() (err error) {
		if !Exists(dir) {
			if err := create(dir); err != nil {
				return err
			}
		}
		s.db, err = bolt.Open(filepath.Join(dir, database), 0o666, &bolt.Options{Timeout: lockWait})
		var hostErr *fs.PathError
		switch {
		case errors.Is(err, bolterrors.ErrTimeout):
			return errInUse
		case errors.As(err, &hostErr):
			return err
		case err != nil:
			return fmt.Errorf("%w (%w)", errDamaged, err)
		}
		return s.db.View(checkFormat)
	})
	if err != nil {
		if s.db != nil {
			_ = s.db.Close()
		}
		return nil, err
	}
	return s, nil
}

// create builds an empty database under another name, so that a crash cannot leave half of one.
func create(dir string) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	final := filepath.Join(dir, database)
	draft := fmt.Sprintf("%s.%d.new", final, os.Getpid())
	_ = os.Remove(draft)
	defer func() { _ = os.Remove(draft) }()
	db, err := bolt.Open(draft, 0o666, nil)
	if err != nil {
		return err
	}
	err = db.Update(func(tx *bolt.Tx) error {
		for _, name := range [][]byte{siteBucket, directoryBucket, tracksBucket} {
			if _, err := tx.CreateBucket(name); err != nil {
				return err
			}
		}
		return tx.Bucket(siteBucket).Put(formatKey, []byte(strconv.Itoa(currentFormat)))
	})
	if err := errors.Join(err, db.Close()); err != nil {
		return err
	}
	// A link cannot replace a site made meanwhile, but not every file system has links.
	if os.Link(draft, final) != nil && !Exists(dir) {
		return os.Rename(draft, final)
	}
	return nil
}

func checkFormat(tx *bolt.Tx) error {
	bucket := tx.Bucket(siteBucket)
	if bucket == nil {
		return errDamaged
	}
	format, _ := strconv.Atoi(string(bucket.Get(formatKey)))
	switch {
	case format > currentFormat:
		return fmt.Errorf("%w, in format %d; this one reads format %d", errNewer, format, currentFormat)
	case format < 1, tx.Bucket(directoryBucket) == nil, tx.Bucket(tracksBucket) == nil:
		return errDamaged
	}
	return nil
}

// guard names the site in an error. bbolt meets a damaged page with a panic or
// a memory fault, and guard makes an error of those too.
func (s *Site) guard(work func() error) (err error) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%w (%v)", errDamaged, cause)
		}
		if err != nil {
			err = fmt.Errorf("site %s: %w", s.dir, err)
		}
	}()
	return work()
}

// Close gives the site up. It may be called twice.
func (s *Site) Close() error { return s.guard(s.db.Close) }

// Directory returns every entry, ordered by name.
func (s *Site) Directory() (entries []Entry, err error) {
	err = s.view(func(tx *bolt.Tx) error {
		return tx.Bucket(directoryBucket).ForEach(func(key, value []byte) error {
			var e Entry
			if json.Unmarshal(value, &e) != nil || e.String() != string(key) {
				return fmt.Errorf("%w at the entry of %q", errDamaged, key)
			}
			entries = append(entries, e)
			return nil
		})
	})
	return entries, err
}

func (s *Site) view(read func(*bolt.Tx) error) error {
	return s.guard(func() error { return s.db.View(read) })
}

func trackPrefix(e Entry) []byte { return append([]byte(e.String()), 0) }

// Load returns the contents of a file, and the tracks that failed their check.
// Those hold zeros, and count as changed.
func (s *Site) Load(e Entry) (contents *track.File, lost []int, err error) {
	contents, prefix := new(track.File), trackPrefix(e)
	err = s.view(func(tx *bolt.Tx) error {
		c := tx.Bucket(tracksBucket).Cursor()
		for key, value := c.Seek(prefix); bytes.HasPrefix(key, prefix); key, value = c.Next() {
			n := int(binary.BigEndian.Uint32(key[len(prefix):]))
			if !decodeTrack(contents.Allocate(n), value) {
				lost = append(lost, n)
			}
		}
		return nil
	})
	contents.MarkSaved()
	for _, n := range lost {
		contents.Allocate(n)
	}
	return contents, lost, err
}

// Change is one file's part in a Commit.
type Change struct {
	Entry    Entry
	Contents *track.File // its changed tracks are stored; nil if only the entry changed
	Remove   bool
}

// Commit makes all of the changes, in order, or none.
func (s *Site) Commit(changes ...Change) error {
	err := s.guard(func() error {
		return s.db.Update(func(tx *bolt.Tx) error {
			for _, c := range changes {
				if err := c.apply(tx.Bucket(directoryBucket), tx.Bucket(tracksBucket)); err != nil {
					return err
				}
			}
			return nil
		})
	})
	for _, c := range changes {
		if err == nil && c.Contents != nil {
			c.Contents.MarkSaved()
		}
	}
	return err
}

func (c Change) apply(directory, tracks *bolt.Bucket) error {
	name, prefix := []byte(c.Entry.String()), trackPrefix(c.Entry)
	if c.Remove {
		return errors.Join(directory.Delete(name), removeTracks(tracks, prefix))
	}
	entry, err := json.Marshal(c.Entry)
	if err != nil {
		return err
	}
	if err := directory.Put(name, entry); err != nil || c.Contents == nil {
		return err
	}
	for _, n := range c.Contents.Changed() {
		key := binary.BigEndian.AppendUint32(bytes.Clone(prefix), uint32(n))
		if t := c.Contents.Track(n); t != nil {
			err = tracks.Put(key, encodeTrack(t))
		} else {
			err = tracks.Delete(key)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func removeTracks(tracks *bolt.Bucket, prefix []byte) error {
	var keys [][]byte
	c := tracks.Cursor()
	for key, _ := c.Seek(prefix); bytes.HasPrefix(key, prefix); key, _ = c.Next() {
		keys = append(keys, bytes.Clone(key))
	}
	for _, key := range keys {
		if err := tracks.Delete(key); err != nil {
			return err
		}
	}
	return nil
}

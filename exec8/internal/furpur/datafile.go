package furpur

import (
	"errors"
	"io"

	"u1108/exec8/internal/facility"
	"u1108/images/sdf"
	"u1108/images/tapefile"
	"u1108/images/track"
)

// The Exec keeps data and print files on tape as @COPY,F does (UP-7636 11.1.2.2).

// WriteDataFile copies an SDF file to tape, and marks its end.
func WriteDataFile(in track.Medium, tape *facility.File) error {
	if _, err := saveData(in, reels{tape}); err != nil {
		return err
	}
	return reels{tape}.do(facility.WriteMark)
}

// ReadDataFile returns the words up to a tape's next mark. There are none after its last file.
func ReadDataFile(tape *facility.File) (*track.File, error) {
	var contents track.File
	for address := 0; ; {
		block, err := reels{tape}.read()
		if err != nil || len(block) == 0 {
			return &contents, err
		}
		if err := contents.WriteAt(block, address); err != nil {
			return nil, err
		}
		address += len(block)
	}
}

// saveData writes an SDF file as far as its end mark.
func saveData(in track.Medium, out reels) (blocks int, err error) {
	r := sdf.NewReader(in, 0)
	for err == nil {
		_, err = r.Next()
	}
	if !errors.Is(err, io.EOF) {
		return 0, err
	}
	return saveWords(in, out, r.Address()+1, tapefile.BlockWords)
}

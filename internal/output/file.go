package output

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
)

// ReplaceFile writes data to path. If that fails or ctx ends first, a file
// already there stays as it was.
func ReplaceFile(ctx context.Context, path string, data []byte) error {
	if err := replace(ctx, path, data); err != nil {
		if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathErr.Err // it would name the temporary file
		}
		return fmt.Errorf("cannot write %s: %w", Printable(path), err)
	}
	return nil
}

func replace(ctx context.Context, path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() {
		// A device or a pipe is written to, not replaced.
		return os.WriteFile(path, data, 0o666)
	}
	// O_EXCL makes a name that can be guessed safe, and crypto/rand would enlarge the static explorer.
	temporary := filepath.Join(filepath.Dir(path), ".josephus-"+strconv.FormatUint(rand.Uint64(), 36))
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if _, err = file.Write(data); err == nil && old != nil {
		err = file.Chmod(old.Mode().Perm())
	}
	if err = cmp.Or(err, file.Sync(), file.Close(), ctx.Err()); err == nil {
		err = os.Rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary) // the first error is the one to report
	}
	return err
}

//go:build unix

package safefile

import (
	"errors"
	"io/fs"
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

// accessListAttribute is the extended attribute in which Linux keeps a file's access list.
const accessListAttribute = "system.posix_acl_access"

// markAttributes are where macOS, Samba and NTFS drives keep the Mark of the Web.
var markAttributes = []string{"com.apple.quarantine", "user.DosStream.Zone.Identifier:$DATA", "user.Zone.Identifier"}

type permissions struct {
	mode        fs.FileMode
	user, group int
	accessList  []byte
}

func permissionsOf(path string) *permissions {
	info, err := os.Stat(path)
	if err != nil {
		return nil
	}
	p := &permissions{mode: info.Mode().Perm(), user: -1, group: -1, accessList: attribute(path, accessListAttribute)}
	if owner, ok := info.Sys().(*syscall.Stat_t); ok {
		p.user, p.group = int(owner.Uid), int(owner.Gid)
	}
	return p
}

func (p *permissions) allowWriting(string) { p.mode |= 0o600 }

// apply does what it may: only root can give a file away, and some disks have no modes.
func (p *permissions) apply(f *os.File) {
	if err := f.Chown(p.user, p.group); err != nil {
		_ = f.Chown(-1, p.group)
	}
	if p.accessList != nil {
		_ = unix.Setxattr(f.Name(), accessListAttribute, p.accessList, 0)
	}
	_ = f.Chmod(p.mode)
}

// mark holds the values of those [markAttributes] that a file has.
type mark map[string][]byte

func markOf(path string) mark {
	m := mark{}
	for _, name := range markAttributes {
		if value := attribute(path, name); value != nil {
			m[name] = value
		}
	}
	return m
}

// apply fails unless the file gets the mark, or is on a disk that cannot hold one.
func (m mark) apply(f *os.File) error {
	for name, value := range m {
		if err := unix.Setxattr(f.Name(), name, value, 0); err != nil && !errors.Is(err, errors.ErrUnsupported) {
			return err
		}
	}
	return nil
}

// attribute returns an extended attribute, or nil.
func attribute(path, name string) []byte {
	const longest = 64 << 10
	value := make([]byte, longest)
	n, err := unix.Getxattr(path, name, value)
	if err != nil {
		return nil
	}
	return value[:n]
}

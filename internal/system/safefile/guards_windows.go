package safefile

import (
	"errors"
	"io/fs"
	"os"

	"golang.org/x/sys/windows"
)

// permissions are a file's access list.
type permissions struct {
	list *windows.ACL
	// protected means that the list takes no entries from the folder.
	protected bool
}

// permissionsOf returns nil for a file that has only what its folder gives it.
func permissionsOf(path string) *permissions {
	descriptor, err := windows.GetNamedSecurityInfo(path, windows.SE_FILE_OBJECT, windows.DACL_SECURITY_INFORMATION)
	if err != nil || descriptor == nil {
		return nil
	}
	list, _, errList := descriptor.DACL()
	control, _, errControl := descriptor.Control()
	if errList != nil || errControl != nil || list == nil {
		return nil
	}
	inherited := inheritedEntries(list)
	// Some file servers never set the flag, but a list with nothing inherited says the same.
	protected := control&windows.SE_DACL_PROTECTED != 0 || inherited == 0
	if !protected && inherited == list.AceCount {
		return nil
	}
	return &permissions{list, protected}
}

func inheritedEntries(list *windows.ACL) (count uint16) {
	for i := range uint32(list.AceCount) {
		var entry *windows.ACCESS_ALLOWED_ACE
		err := windows.GetAce(list, i, &entry)
		if err == nil && entry.Header.AceFlags&windows.INHERITED_ACE != 0 {
			count++
		}
	}
	return count
}

// allowWriting adds the planner to the list, if it keeps them from writing to the original.
func (p *permissions) allowWriting(original string) {
	f, err := openShared(original, windows.GENERIC_WRITE)
	if err == nil {
		_ = f.Close()
	}
	if !errors.Is(err, fs.ErrPermission) {
		return
	}
	planner, err := windows.GetCurrentProcessToken().GetTokenUser()
	if err != nil {
		return
	}
	entry := windows.EXPLICIT_ACCESS{
		AccessPermissions: windows.GENERIC_ALL,
		AccessMode:        windows.SET_ACCESS,
		Trustee:           windows.TRUSTEE{TrusteeForm: windows.TRUSTEE_IS_SID, TrusteeValue: windows.TrusteeValueFromSID(planner.User.Sid)},
	}
	if list, err := windows.ACLFromEntries([]windows.EXPLICIT_ACCESS{entry}, p.list); err == nil {
		p.list = list
	}
}

// apply does what it may: some disks have no access lists, and some shares let nobody set one.
// Unless the list is protected, Windows swaps its inherited entries for those of the file's folder.
func (p *permissions) apply(f *os.File) {
	var inheritance windows.SECURITY_INFORMATION = windows.UNPROTECTED_DACL_SECURITY_INFORMATION
	if p.protected {
		inheritance = windows.PROTECTED_DACL_SECURITY_INFORMATION
	}
	_ = windows.SetNamedSecurityInfo(f.Name(), windows.SE_FILE_OBJECT, windows.DACL_SECURITY_INFORMATION|inheritance, nil, nil, p.list, nil)
}

// mark is the content of a file's [markStream].
type mark []byte

const markStream = ":Zone.Identifier"

func markOf(path string) mark {
	content, _ := readFile(path + markStream)
	return content
}

// apply fails unless the file gets the mark, or is on a disk that cannot hold one.
func (m mark) apply(f *os.File) error {
	if len(m) == 0 {
		return nil
	}
	err := os.WriteFile(f.Name()+markStream, m, 0o666)
	if err != nil && holdsStreams(f) {
		return err
	}
	return nil
}

func holdsStreams(f *os.File) bool {
	var features uint32
	err := windows.GetVolumeInformationByHandle(windows.Handle(f.Fd()), nil, 0, nil, nil, &features, nil, 0)
	return err == nil && features&windows.FILE_NAMED_STREAMS != 0
}

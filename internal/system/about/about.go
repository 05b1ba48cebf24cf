// Package about says which program this is.
package about

// The version is set in FyneApp.toml alone. A package cannot embed a file from
// above its folder, so version.go is a generated copy, for plain go install.
//go:generate ../../dev/scripts/version.sh version.go

// Name is the product's name.
const Name = "DueWindow"

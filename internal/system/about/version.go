// Code generated from FyneApp.toml by go generate. DO NOT EDIT.

package about

// Version is the product's version.
var Version = "3.0.0"

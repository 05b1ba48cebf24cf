// Package e2e tests the built programs: the real window under Xvfb, the sheets
// in LibreOffice and, with the dist tag, the archives, the Windows one under Wine.
package e2e

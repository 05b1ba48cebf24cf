package opc

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"hash/crc32"
)

// Stream is a part that is compressed as it is written, so that a large one takes little memory.
type Stream struct {
	packer   *flate.Writer
	packed   bytes.Buffer
	size     uint64
	checksum uint32
}

// Create adds or replaces a part with whatever is written to the stream before the package is written.
func (e *Edit) Create(part string) *Stream {
	s := &Stream{}
	s.packer, _ = flate.NewWriter(&s.packed, flate.BestSpeed) // fails only for an unknown level
	e.put(&content{name: part, packed: s})
	return s
}

func (s *Stream) Write(data []byte) (int, error) {
	s.size += uint64(len(data))
	s.checksum = crc32.Update(s.checksum, crc32.IEEETable, data)
	return s.packer.Write(data)
}

func (s *Stream) copyTo(archive *zip.Writer, header *zip.FileHeader) error {
	if err := s.packer.Close(); err != nil {
		return err
	}
	const deflateVersion = 20 // CreateRaw leaves the versions to its caller
	header.CreatorVersion, header.ReaderVersion = deflateVersion, deflateVersion
	header.CRC32, header.UncompressedSize64, header.CompressedSize64 = s.checksum, s.size, uint64(len(s.packed.Bytes()))
	w, err := archive.CreateRaw(header)
	if err != nil {
		return err
	}
	_, err = w.Write(s.packed.Bytes())
	return err
}

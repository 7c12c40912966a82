package org.chargeplan.files.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.chargeplan.platform.SafeXml;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/**
 * Opens XLSX workbooks. The library trusts what it reads, so each part is first unpacked once to
 * measure it, and each sheet is searched for cells that would take unbounded time or memory.
 */
final class Workbooks {
  private static final long UNPACKED_BYTES = 1L << 30;

  /** The longest address in a sheet is XFD1048576. */
  private static final int ADDRESS_LETTERS = 3;

  private static final int NUMBER_CHARS = 400;

  private boolean hasIsoDates;
  private boolean inNumberCell;

  private Workbooks() {}

  static ReadableWorkbook open(FileContent content) throws IOException {
    byte[] bytes = content.bytes();
    try (ZipFile zip = Archives.open(bytes)) {
      var survey = new Workbooks();
      survey.check(zip, content);
      bytes = survey.hasIsoDates ? withDatesAsText(zip, content.file()) : bytes;
    }
    try {
      return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
    } catch (ExcelReaderException withoutStyles) {
      return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
    }
  }

  private void check(ZipFile zip, FileContent content) throws IOException {
    List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
    if (parts.stream().noneMatch(part -> part.getName().matches("(?i).*workbook[^/]*\\.xml"))) {
      throw InputFormat.unknown(content.file(), "this Office file is no XLSX workbook");
    }
    long leftBytes = Math.min(UNPACKED_BYTES, content.plausibleBytes());
    for (ZipArchiveEntry part : parts) {
      long limitBytes = isSheet(part) ? leftBytes : Math.min(leftBytes, Limits.DOCUMENT_BYTES);
      try (InputStream in =
          FileContent.bounded(zip.getInputStream(part), content.file(), limitBytes)) {
        leftBytes -= in.transferTo(OutputStream.nullOutputStream());
      }
      if (isSheet(part)) {
        try (InputStream in = zip.getInputStream(part)) {
          Xml.visit(SafeXml.factory().createXMLStreamReader(in), this::checkCell);
        } catch (XMLStreamException failure) {
          throw FileContent.unreadable(content.file(), failure);
        }
      }
    }
  }

  private void checkCell(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.isStartElement() ? Xml.name(xml) : "";
    if (element.equals("c")) {
      String type = Xml.attribute(xml, "t");
      hasIsoDates |= type.equals("d");
      inNumberCell = type.isEmpty() || type.equals("n");
      if (Xml.attribute(xml, "r").chars().filter(letter -> !Character.isDigit(letter)).count()
          > ADDRESS_LETTERS) {
        throw new XMLStreamException("a cell is outside the sheet");
      }
    } else if (element.equals("v")
        && inNumberCell
        && xml.getElementText().length() > NUMBER_CHARS) {
      throw new XMLStreamException("a number is too long");
    }
  }

  /** Strict Open XML keeps dates in a type of cell that the library refuses; they are ISO text. */
  private static byte[] withDatesAsText(ZipFile zip, Path file) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(packed)) {
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        out.putNextEntry(new ZipEntry(part.getName()));
        try (InputStream in =
            FileContent.bounded(zip.getInputStream(part), file, Limits.DOCUMENT_BYTES)) {
          String bytes = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
          out.write(
              (isSheet(part) ? bytes.replace(" t=\"d\"", " t=\"str\"") : bytes)
                  .getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    }
    return packed.toByteArray();
  }

  private static boolean isSheet(ZipArchiveEntry part) {
    return part.getName().matches("(?i).*sheet[^/]*(/[^/]*)?\\.xml");
  }
}

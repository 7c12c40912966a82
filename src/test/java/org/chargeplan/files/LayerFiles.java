package org.chargeplan.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** Writes the smallest shapefiles and GeoPackages that their standards allow. */
final class LayerFiles {
  private static final int FIELD_BYTES = 12;

  private LayerFiles() {}

  static Geometry shape(String wkt) {
    try {
      return new WKTReader().read(wkt);
    } catch (ParseException failure) {
      throw new IllegalArgumentException(wkt, failure);
    }
  }

  /** Points, which get a height, and polygons, with their rings as they are given. */
  static byte[] shp(String... wkts) {
    ByteBuffer out = ByteBuffer.allocate(1 << 12).putInt(9994).position(100);
    for (int index = 0; index < wkts.length; index++) {
      Geometry shape = shape(wkts[index]);
      ByteBuffer record = ByteBuffer.allocate(1 << 10).order(ByteOrder.LITTLE_ENDIAN);
      if (shape instanceof Point point) {
        record.putInt(11).putDouble(point.getX()).putDouble(point.getY()).putDouble(300);
      } else {
        List<?> rings = LinearComponentExtracter.getLines(shape);
        record.putInt(5).position(36).putInt(rings.size()).putInt(shape.getNumPoints());
        int start = 0;
        for (Object ring : rings) {
          record.putInt(start);
          start += ((LineString) ring).getNumPoints();
        }
        for (Coordinate corner : shape.getCoordinates()) {
          record.putDouble(corner.x).putDouble(corner.y);
        }
      }
      out.putInt(index + 1).putInt(record.position() / 2).put(record.flip());
    }
    byte[] bytes = new byte[out.position()];
    out.get(0, bytes);
    return bytes;
  }

  /** A header and rows, with commas. A row that starts with a star is marked as deleted. */
  static byte[] dbf(Charset charset, String header, String... rows) {
    String[] names = header.split(",", -1);
    int headerBytes = 32 * names.length + 33;
    int rowBytes = 1 + FIELD_BYTES * names.length;
    ByteBuffer out =
        ByteBuffer.allocate(headerBytes + rowBytes * rows.length).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(3)
        .putInt(rows.length)
        .putShort((short) headerBytes)
        .putShort((short) rowBytes)
        .position(32);
    for (String name : names) {
      out.put(Arrays.copyOf(name.getBytes(charset), 11))
          .put((byte) 'C')
          .putInt(0)
          .put((byte) FIELD_BYTES)
          .put(new byte[15]);
    }
    out.put((byte) 0x0D);
    for (String row : rows) {
      out.put((byte) (row.startsWith("*") ? '*' : ' '));
      Stream.of(row.split(",", -1))
          .forEach(cell -> out.put(Arrays.copyOf(cell.getBytes(charset), FIELD_BYTES)));
    }
    return out.array();
  }

  /** Each layer has one feature, named after it. The system is an EPSG code, or 0 with a text. */
  static byte[] geoPackage(Path file, int epsg, String definition, String wkt, String... layers)
      throws SQLException, IOException {
    try (var database = DriverManager.getConnection("jdbc:sqlite:" + file);
        var sql = database.createStatement()) {
      sql.execute("PRAGMA journal_mode=WAL");
      sql.execute("PRAGMA synchronous=OFF");
      sql.execute(
          "CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition)");
      sql.execute(
          "INSERT INTO gpkg_spatial_ref_sys VALUES (4327, '%s', %d, '%s')"
              .formatted(epsg == 0 ? "NONE" : "epsg", epsg, definition));
      sql.execute("CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id)");
      for (String layer : layers) {
        sql.execute(
            "INSERT INTO gpkg_geometry_columns VALUES ('%s', 'shape', 4327)".formatted(layer));
        sql.execute(
            "CREATE TABLE \"%s\" (fid INTEGER PRIMARY KEY, shape, name, X REAL, TotPop2011 REAL)"
                .formatted(layer));
        try (var insert =
            database.prepareStatement(
                "INSERT INTO \"%s\" VALUES (7, ?, ?, 1.5, 1200)".formatted(layer))) {
          byte[] withBox = Arrays.copyOf(new byte[] {'G', 'P', 0, 3}, 40);
          insert.setBytes(1, ArrayUtils.addAll(withBox, new WKBWriter().write(shape(wkt))));
          insert.setString(2, layer);
          insert.execute();
        }
      }
    }
    return Files.readAllBytes(file);
  }
}

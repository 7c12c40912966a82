package org.chargeplan.travel;

import java.io.IOException;
import java.util.List;
import org.chargeplan.scenario.LatLon;
import org.chargeplan.travel.cache.RoadCache;

/**
 * What a road file shows besides the network that is driven on.
 *
 * @param lines in the order in which to draw
 * @param places the most prominent first
 * @param forecourts the largest first
 */
public record MapFeatures(List<MapLine> lines, List<PlaceName> places, List<Forecourt> forecourts) {
  /** To be shown with anything drawn from them. */
  public static final String ATTRIBUTION = "© OpenStreetMap contributors";

  public MapFeatures {
    lines = List.copyOf(lines);
    places = List.copyOf(places);
    forecourts = List.copyOf(forecourts);
  }

  static MapFeatures read(RoadCache.Source source) throws IOException {
    var in = source.in();
    return new MapFeatures(
        source.list(() -> MapLine.read(source)),
        source.list(
            () ->
                new PlaceName(
                    source.text(),
                    new LatLon(in.readDouble(), in.readDouble()),
                    PlaceName.Rank.valueOf(source.text()),
                    in.readInt())),
        source.list(
            () ->
                new Forecourt(
                    source.text(),
                    source.text(),
                    new LatLon(in.readDouble(), in.readDouble()),
                    in.readBoolean(),
                    in.readInt())));
  }

  void write(RoadCache.Sink sink) throws IOException {
    sink.list(lines, line -> line.write(sink));
    sink.list(
        places,
        place -> {
          sink.text(place.name());
          write(place.position(), sink);
          sink.text(place.rank().name());
          sink.out().writeInt(place.population());
        });
    sink.list(
        forecourts,
        forecourt -> {
          sink.text(forecourt.id());
          sink.text(forecourt.name());
          write(forecourt.position(), sink);
          sink.out().writeBoolean(forecourt.sellsFuel());
          sink.out().writeInt(forecourt.spaces());
        });
  }

  private static void write(LatLon position, RoadCache.Sink sink) throws IOException {
    sink.out().writeDouble(position.lat());
    sink.out().writeDouble(position.lon());
  }
}

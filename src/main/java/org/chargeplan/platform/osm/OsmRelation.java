package org.chargeplan.platform.osm;

import java.util.List;
import java.util.Map;

/** A group of elements of an OpenStreetMap file. An extract may lack some of its members. */
public record OsmRelation(long id, List<Member> members, Map<String, String> tags) {
  public enum MemberType {
    NODE,
    WAY,
    RELATION
  }

  /** One element of the group, with a role such as "outer", or none. */
  public record Member(MemberType type, long id, String role) {}
}

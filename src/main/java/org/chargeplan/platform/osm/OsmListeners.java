package org.chargeplan.platform.osm;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Who is told of each kind of element. A kind that nobody wants is not decoded. */
record OsmListeners(
    @Nullable Consumer<OsmNode> nodes,
    @Nullable Consumer<OsmWay> ways,
    @Nullable Consumer<OsmRelation> relations) {}

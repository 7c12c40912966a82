/** Simulates the days of a study on an Apache Spark cluster. It is not part of the installer. */
@NullMarked
package org.chargeplan.spark;

import org.jspecify.annotations.NullMarked;

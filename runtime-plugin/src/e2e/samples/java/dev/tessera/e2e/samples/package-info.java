/** Sample packets in every protocol, for independent decoders to read. It never ships. */
@NullMarked
package dev.tessera.e2e.samples;

import org.jspecify.annotations.NullMarked;

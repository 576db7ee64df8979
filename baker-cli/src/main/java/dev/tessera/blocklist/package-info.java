/** Lists of blocks as people type them. */
@NullMarked
package dev.tessera.blocklist;

import org.jspecify.annotations.NullMarked;

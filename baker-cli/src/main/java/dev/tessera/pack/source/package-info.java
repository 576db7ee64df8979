/** Folders and archives as lists of named files. */
@NullMarked
package dev.tessera.pack.source;

import org.jspecify.annotations.NullMarked;

/** The loaded manifests, and the snapshot that pairs them with the settings. */
@NullMarked
package dev.tessera.catalog;

import org.jspecify.annotations.NullMarked;

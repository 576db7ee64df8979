/** {@code heads.json}: its records and its codec. */
@NullMarked
package dev.tessera.manifest;

import org.jspecify.annotations.NullMarked;

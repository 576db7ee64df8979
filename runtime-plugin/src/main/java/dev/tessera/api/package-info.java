/** What other plugins may use: see {@code docs/api.md}. */
@NullMarked
package dev.tessera.api;

import org.jspecify.annotations.NullMarked;

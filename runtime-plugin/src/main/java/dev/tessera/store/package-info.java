/** What the plugin remembers across restarts. */
@NullMarked
package dev.tessera.store;

import org.jspecify.annotations.NullMarked;

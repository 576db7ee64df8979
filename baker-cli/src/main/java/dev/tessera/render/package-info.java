/** Draws a break in software, from the real skins and the plugin's wave, as a PNG or a GIF. */
@NullMarked
package dev.tessera.render;

import org.jspecify.annotations.NullMarked;

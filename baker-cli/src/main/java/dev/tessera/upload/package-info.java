/** Gets a bake's skins onto Mojang's texture host through MineSkin, and remembers which are there. */
@NullMarked
package dev.tessera.upload;

import org.jspecify.annotations.NullMarked;

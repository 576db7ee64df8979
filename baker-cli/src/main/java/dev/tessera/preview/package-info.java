/** Writes preview.html: the page's sources and a bake's data in one offline file. */
@NullMarked
package dev.tessera.preview;

import org.jspecify.annotations.NullMarked;

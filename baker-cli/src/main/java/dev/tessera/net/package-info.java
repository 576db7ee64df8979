/** The HTTP client that every download and upload uses, and the proxy that it goes through. */
@NullMarked
package dev.tessera.net;

import org.jspecify.annotations.NullMarked;

/** The plugin's life on Paper and Folia: it wires the parts together and passes the server's events in. */
@NullMarked
package dev.tessera.paper;

import org.jspecify.annotations.NullMarked;

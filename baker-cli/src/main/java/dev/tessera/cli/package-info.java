/** The command line: options in, text and exit codes out. */
@NullMarked
package dev.tessera.cli;

import org.jspecify.annotations.NullMarked;

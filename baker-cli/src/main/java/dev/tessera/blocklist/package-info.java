/** Lists of blocks as people type them. */
@NullMarked
package blocklist;

import org.jspecify.annotations.NullMarked;

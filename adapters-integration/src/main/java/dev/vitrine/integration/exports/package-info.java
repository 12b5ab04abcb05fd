/** The layouts of shops' exports, and Vitrine's own. */
@NullMarked
package dev.vitrine.integration.exports;

import org.jspecify.annotations.NullMarked;

/** What every route shares: its rule, its caller, reading input and writing answers. */
@NullMarked
package dev.vitrine.rest.http;

import org.jspecify.annotations.NullMarked;

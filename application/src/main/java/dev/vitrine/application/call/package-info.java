/** What every call of a use case has: its caller, its result, and the mapper of its errors. */
@NullMarked
package dev.vitrine.application.call;

import org.jspecify.annotations.NullMarked;

/** Recording purchases. */
@NullMarked
package dev.vitrine.application.purchase;

import org.jspecify.annotations.NullMarked;

/** Background tidying. */
@NullMarked
package dev.vitrine.application.upkeep.service;

import org.jspecify.annotations.NullMarked;

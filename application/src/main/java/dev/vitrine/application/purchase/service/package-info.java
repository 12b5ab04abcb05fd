/** Records purchases, and recognises their tokens. */
@NullMarked
package dev.vitrine.application.purchase.service;

import org.jspecify.annotations.NullMarked;

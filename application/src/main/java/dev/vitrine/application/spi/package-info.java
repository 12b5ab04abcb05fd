/** The outbound ports: everything that the core needs from databases, files and the network. Adapters implement them. */
@NullMarked
package dev.vitrine.application.spi;

import org.jspecify.annotations.NullMarked;

package dev.vitrine.application.shop;

import dev.vitrine.domain.shop.Shop;

/** Tells anyone about the shop. */
public interface Shops {
    Shop get();
}

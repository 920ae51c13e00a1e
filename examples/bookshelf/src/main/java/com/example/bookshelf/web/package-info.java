/** The web layer: controllers, forms, and the guards in front of them. */
@NullMarked
package com.example.bookshelf.web;

import org.jspecify.annotations.NullMarked;

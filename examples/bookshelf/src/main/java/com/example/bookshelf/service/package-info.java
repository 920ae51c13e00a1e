/** The service layer: what the application does, in transactions. It knows nothing of HTTP. */
@NullMarked
package com.example.bookshelf.service;

import org.jspecify.annotations.NullMarked;

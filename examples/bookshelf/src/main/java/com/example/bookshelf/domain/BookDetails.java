package com.example.bookshelf.domain;

/** The part of a book that a librarian writes. */
public record BookDetails(String title, String author, int published, String summary) {}

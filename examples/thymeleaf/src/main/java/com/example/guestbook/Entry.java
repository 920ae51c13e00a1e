package com.example.guestbook;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/** What a guest writes. The form binds to it directly. */
public record Entry(
    @NotBlank @Size(max = 40) String name, @NotBlank @Size(max = 200) String text) {}

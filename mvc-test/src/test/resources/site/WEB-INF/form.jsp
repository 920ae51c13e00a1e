<p>${book.titel}</p>

/** Thymeleaf views. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module io.foyer.thymeleaf {
  requires transitive io.foyer;
  requires transitive thymeleaf;
  requires org.slf4j;
  requires static org.jspecify;

  exports io.foyer.thymeleaf;

  // Expressions in templates call #fields and the like by reflection.
  opens io.foyer.thymeleaf.internal;
}

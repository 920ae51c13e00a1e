<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans">
  <bean id="prices" class="io.foyer.test.context.app.Prices"/>
  <bean class="io.foyer.test.context.app.Till">
    <constructor-arg ref="prices"/>
  </bean>
</beans>

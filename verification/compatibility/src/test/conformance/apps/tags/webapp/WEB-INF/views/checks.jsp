<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" session="false" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<form:form modelAttribute="order" action="x">
<form:checkbox path="gift" label="A & B"/><form:checkbox path="rush" value="yes"/><form:checkbox path="gift" disabled="true" id="own" label="L"/>
<form:checkbox path="name" value="Ann"/><form:checkbox path="notes" value="a"/><form:checkbox path="notes" value="${param.x}" label="${param.x}"/><form:checkbox path="numbers" value="2"/>
<form:checkbox path="sizes" value="LARGE"/><form:checkbox path="shops" value="${allShops[0]}" label="${allShops[0]}"/><form:checkbox path="lines[0].item" value="i"/>
<form:radiobutton path="gift" value="true"/><form:radiobutton path="gift" value="false"/><form:radiobutton path="count" value="3"/><form:radiobutton path="size" value="LARGE"/><form:radiobutton path="shop" value="${allShops[1]}"/><form:radiobutton path="name" value=""/><form:radiobutton path="rush" value="on"/>
</form:form>

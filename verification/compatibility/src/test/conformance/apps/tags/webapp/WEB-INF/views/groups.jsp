<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" session="false" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<form:form modelAttribute="order" action="x">
<form:checkboxes path="sizes"  items="${allSizes}" element="li" delimiter="<br/>" cssClass="c"/>
<form:checkboxes path="shops" items="${allShops}" itemValue="id" itemLabel="title" id="s"/>
<form:checkboxes path="shops" items="${allShops}" disabled="true"/>
<form:checkboxes path="numbers" items="${byNumber}"/>
<form:radiobuttons path="size"/><form:radiobuttons path="size" itemLabel="title"/>
<form:radiobuttons path="count" items="${byNumber}" data-x="y"/>
<form:radiobuttons path="shop" items="${byShop}" itemValue="id" itemLabel="title"/>
</form:form>

<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" session="false" %>
<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<form:form modelAttribute="order" action="x">
<form:select path="size"><form:options/></form:select>
<form:select path="size" items="${allSizes}" itemLabel="title" cssClass="c" size="2" data-x="y"/>
<form:select path="size"/>
<form:select path="sizes" items="${allSizes}"/>
<form:select path="sizes" items="${allSizes}" multiple="false"/>
<form:select path="name" multiple="multiple" disabled="true"><form:option value="Ann"/><form:option value="Bo" id="o" cssClass="c" disabled="true">Bo <b>${value}/${displayValue}</b></form:option><form:option value="${param.x}" label="${param.x}"/></form:select>
<form:select path="count"><form:option value=""/></form:select><form:select path="name"><form:option value=""/></form:select><form:select path="size"><form:option value=""/></form:select>
<form:select path="count" items="${byNumber}"/>
<form:select path="numbers" multiple="true"><form:options items="${byNumber}" id="n" cssClass="c" data-x="y"/></form:select>
<form:select path="shop" items="${allShops}"/>
<form:select path="shop"><form:option value="" label="--"/><form:options items="${allShops}" itemValue="id" itemLabel="title"/><form:option value="${allShops[1]}"/></form:select>
<form:select path="shops" items="${allShops}" itemValue="id" itemLabel="title"/>
<form:select path="shop" items="${byShop}" itemValue="id" itemLabel="title"/>
<form:select path="gift"><form:option value="true">Yes</form:option><form:option value="false">No</form:option></form:select>
<form:select path="name" items="${nothing}"/><form:select path="name"><form:options items="${nothing}"/></form:select>
</form:form>

<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" session="false" %>
<p>failure ${exception.message}</p>

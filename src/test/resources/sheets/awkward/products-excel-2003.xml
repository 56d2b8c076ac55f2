<?xml version="1.0"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles><Style ss:ID="h"><NumberFormat ss:Format="0.0\ &quot;h&quot;"/></Style></Styles>
<Worksheet ss:Name="Sauces"><Table>
<Row><Cell><Data ss:Type="String">SKU</Data></Cell><Cell><Data ss:Type="String">Demand / week</Data></Cell><Cell><Data ss:Type="String">Rate / h</Data></Cell><Cell><Data ss:Type="String">Setup (min)</Data></Cell><Cell><Data ss:Type="String">Setup cost</Data></Cell><Cell><Data ss:Type="String">Holding cost / year</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Tomato</Data></Cell><Cell><Data ss:Type="Number">2500</Data></Cell><Cell><Data ss:Type="Number">200</Data></Cell><Cell ss:StyleID="h"><Data ss:Type="Number">1.5</Data></Cell><Cell><Data ss:Type="Number">120</Data></Cell><Cell><Data ss:Type="Number">2.4</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Pesto</Data></Cell><Cell><Data ss:Type="Number">1500</Data></Cell><Cell><Data ss:Type="Number">150</Data></Cell><Cell><Data ss:Type="Number">60</Data></Cell><Cell><Data ss:Type="Number">80</Data></Cell><Cell><Data ss:Type="Number">3.6</Data></Cell></Row>
<Row><Cell><Data ss:Type="String">Curry</Data></Cell><Cell><Data ss:Type="Number">1000</Data></Cell><Cell><Data ss:Type="Number">100</Data></Cell><Cell><Data ss:Type="Number">45</Data></Cell><Cell><Data ss:Type="Number">100</Data></Cell><Cell><Data ss:Type="Number">4.8</Data></Cell></Row>
</Table></Worksheet></Workbook>

order placed: [orderId, customerId]
order shipped: [orderId, carrier]
